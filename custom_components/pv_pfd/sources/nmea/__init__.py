"""NMEA 2000 through a network gateway. Importing its modules needs the nmea2000 package."""
