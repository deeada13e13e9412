/** The app's Python. index.html runs this before its first layout, which would hold the start up. */

import { PythonClient } from "./client.js";

export const python = new PythonClient();
python.start();
