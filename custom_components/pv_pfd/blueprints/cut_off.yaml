blueprint:
  name: Cut off a shaded solar panel
  description: >-
    Cuts a panel off while its shading alert is on, and reconnects it when the alert ends or its data
    is lost. An overheated panel stays off until you reset it. A panel that you switched off yourself
    is left off. This covers one panel: "Protect a solar array" covers them all.
  domain: automation
  homeassistant:
    min_version: 2025.4.0
  input:
    alert:
      name: Shading alert
      description: The panel's own Shading sensor.
      selector:
        entity:
          filter:
            integration: pv_pfd
            domain: binary_sensor
            device_class: problem
    relay:
      name: Switch
      description: The panel's Charger switch, or a DC-rated relay in its cable.
      selector:
        entity:
          filter:
            domain: [switch, input_boolean, light]
    inverted:
      name: Switching on cuts the panel off
      description: Tick this for a normally closed relay.
      default: false
      selector:
        boolean:
    cut_on:
      name: Cut off on
      description: >-
        Shade with a low risk costs some output but heats no cell much. Where the data cannot tell,
        the risk counts as high.
      default: any
      selector:
        select:
          options:
            - value: any
              label: Any shade
            - value: high
              label: High hot-spot risk only
    battery:
      name: Battery level sensor
      description: >-
        Leave it empty to go by the level that a GX, Signal K or NMEA 2000 gives. While a sensor that you
        choose is unknown, shade cuts nothing off.
      default: []
      selector:
        entity:
          filter:
            domain: [sensor, input_number]
    battery_level:
      name: Lowest battery level
      description: Under this level, shade cuts nothing off. At 0 % the battery has no say.
      default: 30
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: "%"

# One switch that is slow or fails must not hold up the others.
mode: parallel
max: 100
max_exceeded: silent

triggers:
  # pv_pfd calls at once when a switch differs from its duty, and then once a minute until it matches.
  - trigger: event
    id: called
    event_type: pv_pfd_orders
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded

conditions:
  - "{{ trigger.id != 'called' or trigger.event.data.automation == this.entity_id }}"

actions:
  - action: pv_pfd.get_order
    data:
      automation: "{{ this.entity_id }}"
      subject: !input alert
      relay: !input relay
      inverted: !input inverted
      cut_on: !input cut_on
      battery: !input battery
      battery_level: !input battery_level
    response_variable: order
  - condition: "{{ 'action' in order }}"
  - action: "{{ order.action }}"
    target:
      entity_id: "{{ order.entity_id }}"
    continue_on_error: true
