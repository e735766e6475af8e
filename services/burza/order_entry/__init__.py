"""Order entry: members' requests into the log, and their reports out of it."""
