"""Any Modbus device, from a map of its registers."""
