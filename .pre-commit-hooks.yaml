- id: tallcheck
  name: tallcheck
  description: Check building models, and those whose ETABS files, schedules, tables or records have changed.
  entry: tallcheck check --changed
  language: python
  files: '(?i)\.(building\.(ya?ml|json)|e2k|\$et|xlsx|xlsm|xls|ods|csv|at2|txt|dat)$'
  require_serial: true
