"""Chooses transmitter sites. `planner.plan_sites` turns a `request.Request` into a `plan.Plan`."""
