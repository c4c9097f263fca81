"""Reading and writing files. Nothing else in `core` touches a user's file."""
