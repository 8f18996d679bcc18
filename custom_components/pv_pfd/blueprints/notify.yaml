blueprint:
  name: Tell me about solar panel trouble
  description: >-
    Shows a notification when a panel is shaded, gives no output, is weak or has overheated.
    One of these covers all panels.
  domain: automation
  homeassistant:
    min_version: 2025.4.0
  input:
    kinds:
      name: Tell me about
      default: [shading, no_output, weak, overheating, ground_fault, short_circuit, open_wire]
      selector:
        select:
          multiple: true
          mode: list
          options:
            - value: shading
              label: Shade
            - value: no_output
              label: A panel with no output
            - value: weak
              label: A weak panel
            - value: overheating
              label: An overheated panel
            - value: ground_fault
              label: A ground fault in a string
            - value: short_circuit
              label: A shorted module in a string
            - value: open_wire
              label: An open wire in a string
    phones:
      name: Phones
      description: >-
        Optional. These get the notification too, through the Home Assistant app. A shade alert has
        buttons to answer it, which work on an administrator's phone.
      default: []
      selector:
        device:
          multiple: true
          filter:
            integration: mobile_app
    more_actions:
      name: More actions
      description: Optional. They can use the variables `title` and `message`.
      default: []
      selector:
        action:

mode: queued
max: 100

triggers:
  - trigger: event
    event_type: pv_pfd_finding
    event_data:
      # Shade that is still there at a retest is no news.
      repeat: false

variables:
  kinds: !input kinds
  phones: !input phones
  finding: "{{ trigger.event.data }}"
  title: "{{ finding.array }}: {{ finding.panel }}"
  message: >-
    {% if finding.kind == 'shading' %}
      The panel is shaded
      {%- if finding.shortfall %} and gives {{ finding.shortfall }} % less than its neighbours{% endif %}.
    {% elif finding.kind == 'no_output' %}
      The panel gives nothing while its neighbours produce. Check its fuse, its plugs and its charger.
    {% elif finding.kind == 'weak' %}
      The panel gives less than its neighbours in all weathers. Clean it, and check its rated power.
    {% elif finding.kind in ('ground_fault', 'short_circuit', 'open_wire') %}
      The module has a fault: {{ finding.kind | replace('_', ' ') }}. Strings carry lethal voltage, so call an
      electrician.
    {% else %}
      The panel has overheated. Look at it before you reset it.
    {% endif %}
  # pv_pfd hears these itself, and obeys only an administrator's phone.
  buttons: >-
    {% set id = finding.device_id %}
    {{ [] if finding.kind != 'shading' else [
         {'action': 'pv_pfd:retest:' ~ id, 'title': 'Retest now'},
         {'action': 'pv_pfd:pause:' ~ id, 'title': 'Pause for 2 hours'},
         {'action': 'pv_pfd:not_shade:' ~ id, 'title': 'This was not shade'}] }}

conditions:
  - "{{ finding.kind in kinds }}"

actions:
  - action: persistent_notification.create
    data:
      notification_id: "pv_pfd_{{ finding.device_id }}_{{ finding.kind }}"
      title: "{{ title }}"
      message: "{{ message }}"
  - repeat:
      for_each: "{{ phones }}"
      sequence:
        - action: "notify.mobile_app_{{ device_attr(repeat.item, 'name') | slugify }}"
          data:
            title: "{{ title }}"
            message: "{{ message }}"
            data:
              tag: "pv_pfd_{{ finding.device_id }}_{{ finding.kind }}"
              url: /solar_panels
              clickAction: /solar_panels
              actions: "{{ buttons }}"
          continue_on_error: true
  - sequence: !input more_actions
