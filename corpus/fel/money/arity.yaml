section: Semantics 3.5.7 Money Functions
level: must
rule: Calling a money function with too few or too many arguments is a definition error.
ruling: FEL-R20.early
in_edition:
  '2026-05':
    ruling: FEL-R20.arity
defaults:
  in_edition: {'2026-05': {diagnostics: true, readings: {static-error: {error: static}}}}
cases:
  - {name: money-too-few, source: 'money(1)', error: static, in_edition: {'2026-05': {value: null}}}
  - {name: money-too-many, source: "money(1, 'EUR', 'EUR')", error: static, in_edition: {'2026-05': {value: null}}}
  - {name: money-amount-too-few, source: 'moneyAmount()', error: static, in_edition: {'2026-05': {value: null}}}
  - name: money-amount-too-many
    source: "moneyAmount(money(1, 'EUR'), money(1, 'EUR'))"
    error: static
    in_edition: {'2026-05': {value: null}}
  - {name: money-currency-too-few, source: 'moneyCurrency()', error: static, in_edition: {'2026-05': {value: null}}}
  - name: money-currency-too-many
    source: "moneyCurrency(money(1, 'EUR'), money(1, 'EUR'))"
    error: static
    in_edition: {'2026-05': {value: null}}
  - name: money-add-too-few
    source: "moneyAdd(money(1, 'EUR'))"
    error: static
    in_edition: {'2026-05': {value: null}}
  - name: money-add-too-many
    source: "moneyAdd(money(1, 'EUR'), money(1, 'EUR'), money(1, 'EUR'))"
    error: static
    in_edition: {'2026-05': {value: null}}
  - {name: money-sum-too-few, source: 'moneySum()', error: static, in_edition: {'2026-05': {value: null}}}
  - name: money-sum-too-many
    source: "moneySum([money(1, 'EUR')], [money(1, 'EUR')])"
    error: static
    in_edition: {'2026-05': {value: null}}
  - name: money-sum-where-too-few
    source: "moneySumWhere([money(1, 'EUR')])"
    error: static
    in_edition: {'2026-05': {value: null}}
  - name: money-sum-where-too-many
    source: "moneySumWhere([money(1, 'EUR')], true, true)"
    error: static
    in_edition: {'2026-05': {value: null}}
