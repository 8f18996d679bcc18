/** The parts of the frontend's `hass` object that the cards use. */

export interface EntityState {
  state: string;
  attributes: Record<string, unknown>;
}

export interface Hass {
  states: Record<string, EntityState | undefined>;
  entities: Record<string, { device_id?: string; platform?: string; translation_key?: string } | undefined>;
  devices: Record<
    string,
    { name: string | null; name_by_user: string | null; via_device_id: string | null } | undefined
  >;
  locale: { language: string; number_format: string; time_format: string; time_zone: string };
  config: { time_zone: string };
  callWS<T>(message: object): Promise<T>;
  callService(domain: string, service: string, data: object): Promise<unknown>;
}
