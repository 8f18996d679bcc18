"""A Victron GX, over Modbus TCP or MQTT."""
