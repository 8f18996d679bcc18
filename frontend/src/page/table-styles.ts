import { css } from "lit";

export const tableStyles = css`
  :host {
    container-type: inline-size;
  }
  table {
    margin-top: 8px;
    table-layout: fixed;
  }
  th,
  td {
    padding: 6px 4px;
    vertical-align: top;
  }
  tbody tr {
    border-top: 1px solid var(--line);
  }
  th.relay_inverted {
    width: 9em;
  }
  td p {
    margin: 4px 0 0;
    font-size: 0.9em;
  }
  input,
  select {
    scroll-margin: 70px 0 140px;
  }
  [type="checkbox"] {
    width: 24px;
    margin: 0;
  }
  .changed :is(input, select) {
    border: 2px solid var(--primary-color);
  }
  td [aria-invalid="true"]:is(input, select) {
    border: 2px solid var(--bad);
  }
  .label {
    display: none;
    color: var(--muted);
  }
  .end {
    position: sticky;
    bottom: 0;
    display: flow-root;
    margin-bottom: -8px;
    padding-bottom: 8px;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
  .end select {
    width: auto;
    margin-inline-start: auto;
  }
  @container (width < 760px) {
    thead {
      display: none;
    }
    tbody tr {
      display: grid;
      grid-template-columns: repeat(2, minmax(0, 1fr));
      padding: 10px 0;
    }
    .label {
      display: block;
    }
    td:not(.rated_power, .group) {
      grid-column: span 2;
    }
    td.name input {
      font-weight: 600;
    }
    td.relay_inverted label {
      display: flex;
      flex-direction: row-reverse;
      align-items: center;
      justify-content: flex-end;
      gap: 10px;
    }
  }
`;
