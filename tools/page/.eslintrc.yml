# The scripts share one global scope: each lists what it exports, and tsc checks the names used.
root: true
extends: eslint:recommended
env: {browser: true, es6: true}
parserOptions: {ecmaVersion: 2019, sourceType: script}
rules:
  no-undef: "off"
  curly: error
  eqeqeq: error
  max-len: [error, 100]
  max-lines-per-function: [error, 60]
  no-eval: error
  no-shadow: error
  no-var: error
  prefer-const: error
  quotes: [error, double, {avoidEscape: true}]
  semi: error
  strict: [error, global]
  no-restricted-properties:
    - error
    - {property: innerHTML, message: "Users' text must stay text: build nodes with h()."}
    - {property: outerHTML, message: "Users' text must stay text: build nodes with h()."}
    - {property: insertAdjacentHTML, message: "Users' text must stay text: build nodes with h()."}
