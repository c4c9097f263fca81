"""The planner panel: a map of who is served, which follows every change.

`planner` holds the state, and `live_map` follows it. Both start `jobs` as `tasks`. The widgets,
which `dock` puts together, show that state and pass the user's actions back to it.
"""
