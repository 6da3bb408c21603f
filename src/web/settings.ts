/** How editors are shown and run. The address can give each setting, and the browser remembers the personal ones. */
import { findStorage, store } from "../hosts/browser/local-items";
import type { Platform } from "../hosts/browser/stand-ins";
import { parseBaud } from "../hosts/serial-line";
import { UsageError } from "../editor/errors";
import { announce } from "./notice";

/** An item's key is this and the name of a setting. Its value is "true" or "false". */
const KEY_PREFIX = "retroed.2.setting:";
const LOOK_NAMES = ["plain", "period"];

type Personal = "isPlain" | "isOptionAlt" | "showsKeyRow";

function remembered(name: Personal): boolean | undefined {
  const value = findStorage()?.getItem(KEY_PREFIX + name);
  return value ? value === "true" : undefined;
}

function baudOf(text: string | null): number | undefined {
  try {
    return text === null ? undefined : parseBaud(text);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return void announce(`${error.message.replace("--", "")}. The line runs at full speed.`);
  }
}

/** A switch in an address is on unless it is absent or says no. */
export function isOn(given: URLSearchParams, name: string): boolean {
  return !["0", "false", "no", "off"].includes(given.get(name) ?? "off");
}

export class Settings implements Platform {
  readonly isMac = /^(Mac|iP)/.test(navigator.platform);
  readonly quitsOnCtrlQ = /Firefox/.test(navigator.userAgent) && /Linux|BSD/.test(navigator.platform);
  /** Only the screens, for a slide's frame. */
  readonly isBare: boolean;
  baud: number | undefined;
  isAuthentic: boolean;
  isPlain: boolean;
  isOptionAlt = remembered("isOptionAlt") ?? false;
  showsKeyRow = remembered("showsKeyRow") ?? matchMedia("(any-pointer: coarse)").matches;
  /** The look that the address asks for, until the user chooses. */
  private look: string | undefined;

  constructor(given: URLSearchParams) {
    const look = given.get("look");
    if (look !== null && !LOOK_NAMES.includes(look)) announce(`The look is plain or period, and not "${look}".`);
    const wantsContrast = matchMedia("(prefers-contrast: more), (forced-colors: active)").matches;
    this.look = LOOK_NAMES.find((name) => name === look);
    this.isPlain = this.look ? this.look === "plain" : (remembered("isPlain") ?? wantsContrast);
    this.isBare = isOn(given, "bare");
    this.isAuthentic = isOn(given, "authentic");
    this.baud = baudOf(given.get("baud"));
  }

  /** Where the browser stores nothing, the choice lasts as long as the page. */
  choose(name: Personal, value: boolean): void {
    this[name] = value;
    if (name === "isPlain") this.look = undefined;
    store(findStorage(), KEY_PREFIX + name, String(value));
  }

  /** A query with these settings in place of its own. */
  addTo(query: string): string {
    const all = new URLSearchParams(query);
    const { look, baud } = this;
    const own = { look, baud, authentic: this.isAuthentic && 1, bare: this.isBare && 1 };
    for (const [name, value] of Object.entries(own)) {
      if (value) all.set(name, String(value));
      else all.delete(name);
    }
    return `?${all}`;
  }
}
