"""Names that config entries store and that automations rely on."""

from typing import Final

DOMAIN: Final = "pv_pfd"
EVENT_FINDING: Final = "pv_pfd_finding"
EVENT_FINDING_ENDED: Final = "pv_pfd_finding_ended"
EVENT_ORDERS: Final = "pv_pfd_orders"
ACTION_GET_ORDER: Final = "get_order"

CONF_SOURCE: Final = "source"
CONF_SOURCES: Final = "sources"
CONF_PREFIX: Final = "prefix"
CONF_HEADING: Final = "heading"
CONF_INVENTORY: Final = "inventory"
CONF_CERTIFICATE: Final = "certificate"
CONF_CHANNELS: Final = "channels"
CONF_PANELS: Final = "panels"
CONF_PWM: Final = "pwm"
CONF_RTU: Final = "rtu"

SOURCE_ENTITIES: Final = "entities"
SOURCE_MODBUS: Final = "modbus"
SOURCE_NMEA: Final = "nmea2000"
SOURCE_SEVERAL: Final = "several"
SOURCE_VICTRON_MODBUS: Final = "victron_modbus"
SOURCE_VICTRON_MQTT: Final = "victron_mqtt"
