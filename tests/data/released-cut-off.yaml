blueprint:
  name: Cut off a shaded solar panel
  description: >-
    Cuts a panel off while its shading alert is on, and reconnects it when the alert ends or its data
    is lost. An overheated panel stays off until you reset it. A panel that you switched off yourself
    is left off. Make one of these for each panel.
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
      description: Optional. While it is under the level below, or unknown, shade cuts nothing off.
      default: []
      selector:
        entity:
          filter:
            domain: [sensor, input_number]
    battery_level:
      name: Lowest battery level
      default: 30
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: "%"

mode: restart
max_exceeded: silent

trigger_variables:
  alert: !input alert
  battery: !input battery
  battery_level: !input battery_level

triggers:
  - trigger: state
    id: alert
    entity_id: !input alert
  - trigger: template
    id: battery_low
    value_template: "{{ battery is string and states(battery) | float(-1) < battery_level }}"
    for:
      minutes: 1
  - trigger: template
    id: battery_recovered
    # The margin keeps a battery that hovers at the level from working the relay.
    value_template: "{{ battery is string and states(battery) | float(-1) >= [battery_level + 5, 100] | min }}"
  - trigger: homeassistant
    id: start
    event: start
  - trigger: event
    id: start
    event_type: automation_reloaded

variables:
  relay: !input relay
  inverted: !input inverted
  cut_on: !input cut_on
  # Only an alert's own changes reconnect a panel, so one that its owner switched off stays off.
  task: >-
    {% set changed = trigger is defined and trigger.id | default('') == 'alert' %}
    {% set before = trigger.from_state if changed else none %}
    {% set current = trigger.to_state if changed else states[alert] %}
    {% set was = before.attributes if before else {} %}
    {% set facts = current.attributes if current else {} %}
    {% set was_on = before is not none and before.state == 'on' %}
    {% set state = current.state if current else 'unavailable' %}
    {% set battery_low = battery is string and states(battery) | float(-1) < battery_level %}
    {% set risky = cut_on == 'any' or facts.get('risk') != 'low' %}
    {% set was_risky = was_on and (cut_on == 'any' or was.get('risk') != 'low') %}
    {% if facts.get('overheating') %}
      {{ 'nothing' if was.get('overheating') else 'cut' }}
    {% elif state not in ('on', 'off') %}
      {{ 'connect_unless_back' if was_on and not was.get('overheating') else 'nothing' }}
    {% elif state == 'on' and risky and not battery_low %}
      {{ 'nothing' if was_risky else 'cut' }}
    {% elif was.get('overheating') or (state == 'on' and battery_low and risky and not was_on) %}
      connect
    {% elif state == 'off' and (was_on or (facts.get('reconnect') and not was.get('reconnect'))) %}
      connect
    {% else %}
      nothing
    {% endif %}

conditions:
  - "{{ task != 'nothing' }}"

actions:
  - if: "{{ task == 'connect_unless_back' }}"
    then:
      - alias: Sit out a short gap in the data
        wait_template: "{{ has_value(alert) }}"
        timeout:
          minutes: 1
      - wait_template: "{{ states(relay) != 'unavailable' }}"
      - alias: The alert may have come back together with the switch
        condition: "{{ not is_state(alert, 'on') }}"
  - variables:
      switch_on: "{{ (task == 'cut') == inverted }}"
  - alias: Move the switch, and try again until it says that it has moved
    repeat:
      while: "{{ repeat.index <= 120 and not is_state(relay, 'on' if switch_on else 'off') }}"
      sequence:
        - wait_template: "{{ states(relay) != 'unavailable' }}"
        - action: "{{ relay.split('.')[0] }}.turn_{{ 'on' if switch_on else 'off' }}"
          target:
            entity_id: !input relay
          continue_on_error: true
        - wait_template: "{{ is_state(relay, 'on' if switch_on else 'off') }}"
          timeout:
            seconds: "{{ [15 * repeat.index, 600] | min }}"
