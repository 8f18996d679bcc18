"""What an administrator or an automation can tell a running array."""
