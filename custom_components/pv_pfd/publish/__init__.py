"""How the verdicts reach Home Assistant: devices, events, notices and the pace of sensors."""
