- id: tallcheck
  name: tallcheck
  description: Check building models, and those whose ETABS files, schedules, tables, records or office rules have changed.
  entry: tallcheck check --changed
  language: python
  files: '(?i)\.(building\.json|ya?ml|e2k|\$et|xlsx|xlsm|xlsb|xls|ods|csv|tsv|at2|txt|dat)$'
  require_serial: true
