blueprint:
  name: Tell me about solar panel trouble
  description: >-
    Shows a notification when a panel is shaded, gives no output, is weak or has overheated, and
    takes it back when that is over. One of these covers all panels.
  domain: automation
  homeassistant:
    min_version: 2025.4.0
  input:
    kinds:
      name: Tell me about
      default: [shading, no_output, reverse_current, weak, overheating, ground_fault, short_circuit, open_wire]
      selector:
        select:
          multiple: true
          mode: list
          options:
            - value: shading
              label: Shade
            - value: no_output
              label: A panel with no output
            - value: reverse_current
              label: A panel or string that takes current in daylight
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
max: 1000

triggers:
  - trigger: event
    id: found
    event_type: pv_pfd_finding
    event_data:
      # Shade that is still there at a retest is no news.
      repeat: false
  - trigger: event
    id: back
    event_type: pv_pfd_finding
    event_data:
      had_ended: true
  - trigger: event
    id: ended
    event_type: pv_pfd_finding_ended
  # A phone that no longer exists ends its run, whatever continue_on_error says. So each has its own run.
  - trigger: event
    id: phone
    event_type: pv_pfd_notify_phone

variables:
  kinds: !input kinds
  phones: !input phones
  finding: "{{ trigger.event.data.get('finding', trigger.event.data) }}"
  tag: "pv_pfd_{{ finding.device_id }}_{{ finding.kind }}"
  noun: "{{ 'string' if is_device_attr(finding.device_id, 'model', 'Solar string') else 'panel' }}"
  title: "{{ finding.array }}: {{ finding.panel }}"
  message: >-
    {% set text %}
    {% if finding.kind == 'shading' %}
      The {{ noun }} is shaded
      {%- if finding.shortfall %} and gives {{ finding.shortfall }} % less than its neighbours{% endif %}.
    {% elif finding.kind == 'no_output' %}
      The {{ noun }} gives nothing while its neighbours produce. Check its fuse, its plugs and its
      {{ 'inverter' if noun == 'string' else 'charger or inverter' }}.
    {% elif finding.kind == 'reverse_current' %}
      Current flows backwards into it while its neighbours produce. That can start a fire, so have an
      electrician check its wiring today.
    {% elif finding.kind == 'weak' %}
      The {{ noun }} gives less than its neighbours in all weathers. Clean it, and check its rated power.
    {% elif finding.kind in ('ground_fault', 'short_circuit', 'open_wire') %}
      The module has a fault: {{ finding.kind | replace('_', ' ') }}. Strings carry lethal voltage, so call an
      electrician.
    {% else %}
      The {{ noun }} has overheated. Look at it before you reset it.
    {% endif %}
    {% endset %}
    {{ text.split() | join(' ') }}
  # pv_pfd hears these itself, and obeys only an administrator's phone.
  buttons: >-
    {% set id = finding.device_id %}
    {{ [] if finding.kind != 'shading' else [
         {'action': 'pv_pfd:retest:' ~ id, 'title': 'Retest now'},
         {'action': 'pv_pfd:pause:' ~ id, 'title': 'Pause for 2 hours'},
         {'action': 'pv_pfd:not_shade:' ~ id, 'title': 'This was not shade'}] }}

conditions:
  - "{{ finding.kind in kinds }}"
  - "{{ trigger.id != 'phone' or trigger.event.data.automation == this.entity_id }}"

actions:
  - choose:
      - conditions: "{{ trigger.id == 'phone' }}"
        sequence:
          - action: "notify.mobile_app_{{ device_attr(trigger.event.data.phone, 'name') | slugify }}"
            data: >-
              {{ {'message': 'clear_notification', 'data': {'tag': tag}} if trigger.event.data.ended else
                 {'title': title, 'message': message, 'data':
                   {'tag': tag, 'url': '/solar_panels', 'clickAction': '/solar_panels', 'actions': buttons}} }}
      - conditions: "{{ trigger.id == 'ended' }}"
        sequence:
          - action: persistent_notification.dismiss
            data:
              notification_id: "{{ tag }}"
    default:
      - action: persistent_notification.create
        data:
          notification_id: "{{ tag }}"
          title: "{{ title }}"
          message: "{{ message }}"
  - condition: "{{ trigger.id in ('found', 'ended') }}"
  - repeat:
      for_each: "{{ phones }}"
      sequence:
        - event: pv_pfd_notify_phone
          event_data:
            automation: "{{ this.entity_id }}"
            phone: "{{ repeat.item }}"
            finding: "{{ finding }}"
            ended: "{{ trigger.id == 'ended' }}"
  - condition: "{{ trigger.id == 'found' }}"
  - sequence: !input more_actions
