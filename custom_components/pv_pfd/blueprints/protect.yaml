blueprint:
  name: Protect a solar array
  description: >-
    Cuts off each panel while shade threatens it with a hot spot, and reconnects it afterwards. One of
    these covers the whole array, and panels that you add later.


    **It switches the relay that is named in a panel's options, or else the panel's own charger.** If you
    named a relay there only to have it watched, this will now work it. It never works a read-only relay,
    a GX relay that has another function, or a module in a series string.


    An overheated panel stays off until you reset it. A panel that you switched off yourself is left off.
  domain: automation
  homeassistant:
    min_version: 2025.4.0
  input:
    array:
      name: Array
      selector:
        device:
          filter:
            integration: pv_pfd
            model: Solar array
    cut_on:
      name: Cut off on
      description: >-
        Shade with a low risk costs some output but heats no cell much. Where the data cannot tell,
        the risk counts as high.
      default: high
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
      subject: !input array
      cut_on: !input cut_on
      battery: !input battery
      battery_level: !input battery_level
    response_variable: order
  - condition: "{{ 'action' in order }}"
  - action: "{{ order.action }}"
    target:
      entity_id: "{{ order.entity_id }}"
    continue_on_error: true
