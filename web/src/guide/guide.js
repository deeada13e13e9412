/** The pages of the guide. */

import { keepOffline } from "../offline/keeping.js";
import { themeSwitch } from "../shell/theme.js";

/** Storing the site waits for the first answer, or this long on a page where none comes. */
const IDLE_MS = 10_000;

themeSwitch(document.documentElement);
addEventListener("rectdual-result", keepOffline, { once: true });
setTimeout(keepOffline, IDLE_MS);
