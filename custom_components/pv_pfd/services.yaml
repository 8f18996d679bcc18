retest:
  fields:
    device_id:
      required: true
      selector:
        device:
          multiple: true
          filter:
            integration: pv_pfd
pause:
  fields:
    device_id:
      required: true
      selector:
        device:
          multiple: true
          filter:
            integration: pv_pfd
    duration:
      default:
        hours: 2
      selector:
        duration:
          enable_day: true
keep_off:
  fields:
    device_id:
      required: true
      selector:
        device:
          multiple: true
          filter:
            integration: pv_pfd
resume:
  fields:
    device_id:
      required: true
      selector:
        device:
          multiple: true
          filter:
            integration: pv_pfd
end_pause:
  fields:
    device_id:
      required: true
      selector:
        device:
          multiple: true
          filter:
            integration: pv_pfd
not_shade:
  fields:
    device_id:
      required: true
      selector:
        device:
          multiple: true
          filter:
            integration: pv_pfd
undo_not_shade:
  fields:
    device_id:
      required: true
      selector:
        device:
          multiple: true
          filter:
            integration: pv_pfd
relearn:
  fields:
    device_id:
      required: true
      selector:
        device:
          multiple: true
          filter:
            integration: pv_pfd
test_switches:
  fields:
    device_id:
      required: true
      selector:
        device:
          multiple: true
          filter:
            integration: pv_pfd
            model: Solar array
stop_switch_test:
  fields:
    device_id:
      required: true
      selector:
        device:
          multiple: true
          filter:
            integration: pv_pfd
            model: Solar array
get_order:
  fields:
    automation:
      required: true
      selector:
        entity:
          filter:
            domain: automation
    subject:
      required: true
      selector:
        text:
    relay:
      selector:
        entity:
    inverted:
      selector:
        boolean:
    cut_on:
      selector:
        select:
          options: [high, any]
    battery:
      selector:
        entity:
    battery_level:
      selector:
        number:
          min: 0
          max: 100
          unit_of_measurement: "%"
