blueprint:
  name: Move a faulty string module to the test circuit
  description: >-
    Works the four relays of one module's switch box from its Isolate sensor. Strings carry lethal DC
    voltage. This replaces no protective device, and must be installed by a qualified electrician.
  domain: automation
  homeassistant:
    min_version: 2025.4.0
  input:
    isolate:
      name: Isolate sensor
      selector:
        entity:
          filter:
            integration: pv_pfd
            domain: binary_sensor
            device_class: safety
    k1:
      name: Relay K1
      selector: &relay
        entity:
          filter:
            domain: [switch, input_boolean]
    k2:
      name: Relay K2
      selector: *relay
    k3:
      name: Relay K3
      selector: *relay
    k4:
      name: Relay K4
      selector: *relay

# A move is never broken off half-way for the next one.
mode: queued
max_exceeded: silent

triggers:
  - trigger: state
    entity_id: !input isolate
    to: ["on", "off"]
  - trigger: state
    entity_id: [!input k1, !input k2, !input k3, !input k4]
    from: unavailable
  # For a change that came while this automation was off, or a relay that has moved by itself.
  - trigger: time_pattern
    minutes: "/1"
  - trigger: homeassistant
    event: start
  - trigger: event
    event_type: automation_reloaded

variables:
  isolate: !input isolate
  k1: !input k1
  k2: !input k2
  k3: !input k3
  k4: !input k4

conditions:
  - alias: The minute's check runs only when a relay is out of place
    condition: template
    value_template: >-
      {{ trigger.platform != 'time_pattern' or (
           has_value(isolate) and not state_attr(this.entity_id, 'current') and
           [k1, k2, k3, k4] | map('states') | list
           != (['on', 'on', 'on', 'off'] if is_state(isolate, 'on') else ['off'] * 4)) }}

actions:
  - condition: "{{ [isolate, k1, k2, k3, k4] | reject('has_value') | list == [] }}"
  # One relay at a time, from A (0000) through the open state D (x100) to B (1110), or back.
  - repeat:
      for_each: >-
        {{ [[k4, 'off'], [k2, 'on'], [k1, 'on'], [k3, 'on']] if is_state(isolate, 'on')
           else [[k4, 'off'], [k3, 'off'], [k1, 'off'], [k2, 'off']] }}
      sequence:
        - if: "{{ not is_state(repeat.item[0], repeat.item[1]) }}"
          then:
            - action: "{{ repeat.item[0].split('.')[0] }}.turn_{{ repeat.item[1] }}"
              target:
                entity_id: "{{ repeat.item[0] }}"
              continue_on_error: true
            - wait_template: "{{ is_state(repeat.item[0], repeat.item[1]) }}"
              timeout: 15
            - if: "{{ not wait.completed }}"
              then:
                - action: persistent_notification.create
                  data:
                    notification_id: "pv_pfd_{{ isolate }}_half_way"
                    title: A switch box has stopped half-way
                    message: "`{{ repeat.item[0] }}` did not move, so the other relays were left as they are."
                - stop: A relay did not move
                  error: true
            - alias: Let the contacts settle
              delay:
                milliseconds: 500
