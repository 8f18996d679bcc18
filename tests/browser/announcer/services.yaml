gx:
microinverters:
