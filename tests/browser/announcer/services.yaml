gx:
microinverters:
sma_inverter:
