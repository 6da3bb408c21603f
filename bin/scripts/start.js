// `npm start`. npm runs scripts in the package's folder, and file names are meant in the one where it was called.
"use strict";
process.chdir(process.env.INIT_CWD ?? ".");
require(`${__dirname}/../../dist/retroed.js`);
