rules:
  # Bronze
  action-setup: done
  appropriate-polling: done
  brands:
    status: done
    comment: The images are in the brand folder, as for any custom integration.
  common-modules: done
  config-flow-test-coverage: done
  config-flow: done
  dependency-transparency: done
  docs-actions: done
  docs-conditions:
    status: exempt
    comment: There are no conditions of its own.
  docs-high-level-description: done
  docs-installation-instructions: done
  docs-removal-instructions: done
  docs-triggers:
    status: exempt
    comment: There are no triggers of its own.
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure: done
  test-before-setup:
    status: done
    comment: Set-up goes ahead without the source only while a panel is cut off, so that it can be let back.
  unique-config-entry: done

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done
  docs-installation-parameters: done
  entity-unavailable:
    status: done
    comment: The status, the counts and what has been learned stay available, since they hold without data.
  integration-owner:
    status: todo
    comment: The manifest needs the GitHub name of whoever publishes the repository.
  log-when-unavailable: done
  parallel-updates: done
  reauthentication-flow: done
  test-coverage: done

  # Gold
  devices: done
  diagnostics: done
  discovery-update-info: done
  discovery: done
  docs-data-update: done
  docs-examples: done
  docs-known-limitations: done
  docs-supported-devices: done
  docs-supported-functions: done
  docs-troubleshooting: done
  docs-use-cases: done
  dynamic-devices:
    status: exempt
    comment: >-
      A device is a panel that the owner has declared comparable with its neighbours. A new charger may
      feed a panel of any size or angle, and adding it unasked could cut healthy panels off.
  entity-category: done
  entity-device-class: done
  entity-disabled-by-default: done
  entity-translations: done
  exception-translations: done
  icon-translations: done
  reconfiguration-flow: done
  repair-issues: done
  stale-devices:
    status: done
    comment: A panel's device goes when the panel is unticked. A silent charger is a finding, and stays.

  # Platinum
  async-dependency:
    status: exempt
    comment: >-
      pymodbus and aiohttp are asynchronous. paho-mqtt, which Home Assistant itself pins, has no
      asyncio interface and runs in a thread of its own.
  inject-websession: done
  strict-typing: done
