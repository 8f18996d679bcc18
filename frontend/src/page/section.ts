import { css } from "lit";
import { property } from "lit/decorators.js";
import { HassElement } from "../element";
import type { Words } from "../locale";
import { panelsOf } from "../panels";
import { baseStyles, cardStyles } from "../styles";

/** A part of the page. It shows one array for as long as it lives. */
export abstract class Section extends HassElement<object> {
  @property() array = "";

  protected override get words(): Words {
    return super.words.about(this.hass ? panelsOf(this.hass, this.array) : []);
  }

  protected get isAdmin(): boolean {
    return this.hass?.user?.is_admin === true;
  }
}

export const sectionStyles = [
  baseStyles,
  cardStyles,
  css`
    ul {
      margin: 0;
      padding: 0;
      list-style: none;
    }
    .verdict {
      margin: 0;
    }
    .buttons {
      margin-top: 12px;
    }
    table {
      width: 100%;
      border-collapse: collapse;
    }
    th {
      font-weight: 500;
      text-align: start;
    }
    thead {
      color: var(--muted);
    }
  `,
];
