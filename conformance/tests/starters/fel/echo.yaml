section: Starters
level: must
rule: A starter that answers with its input keeps every digit of a decimal.
defaults: {source: echo}
cases:
  - {name: decimals, input: [0.10000000000000000001, 1e-30, 79228162514264337593543950335], value: [0.10000000000000000001, 1e-30, 79228162514264337593543950335]}
  - {name: tagged, input: [{$number: '0.30000000000000000004'}, {$date: '2025-07-10'}], value: [0.30000000000000000004, {$date: '2025-07-10'}]}
  - {name: money, input: {$money: {amount: '10.50', currency: USD}}, value: {$money: {amount: '10.50', currency: USD}}}
