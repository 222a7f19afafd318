- id: mzty
  name: mzty
  description: Check the types of MiniZinc models, and the syntax of their data.
  entry: mzty check --each
  language: rust
  files: \.(mzn|dzn)$
  # mzty is parallel itself, and must see an included file together with its includer.
  require_serial: true

- id: mzty-installed
  name: mzty
  description: The same check by the mzty on the PATH, such as one from the wheel. It builds nothing.
  entry: mzty check --each
  language: system
  files: \.(mzn|dzn)$
  require_serial: true
