// The build writes built.js from the app's own files: see _site/embedding.py.

import type { Palette } from "../model/colors.js";

/** The symbols of the icons. */
export const SPRITE: string;
/** The markup of the editor and of the result pane. */
export const PANES: string;
export const STYLES: string;
export const PALETTE: Palette;
