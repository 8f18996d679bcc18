/** The parts of the frontend's `hass` object that the cards and the page use. */

export interface EntityState {
  state: string;
  attributes: Record<string, unknown>;
}

interface Device {
  name: string | null;
  name_by_user: string | null;
  model: string | null;
  disabled_by: string | null;
  via_device_id: string | null;
  created_at: number;
  identifiers: [domain: string, id: string][];
}

type Localize = (key: string, values?: object) => string;

export interface Hass {
  states: Record<string, EntityState | undefined>;
  entities: Record<string, { device_id?: string; platform?: string; translation_key?: string } | undefined>;
  devices: Record<string, Device | undefined>;
  locale: { language: string; number_format: string; time_format: string; time_zone: string };
  config: { time_zone: string };
  user?: { id: string; is_admin: boolean };
  dockedSidebar: string;
  callWS<T>(message: object): Promise<T>;
  callApi<T>(method: string, path: string, body?: object): Promise<T>;
  loadBackendTranslation(category: string, domain: string): Promise<Localize>;
}
