section: Feature Flags
level: must
rule: With `adv_arith`, long Lists and Maps are added and subtracted as short ones are, or reported as a limit.
defaults:
  features: [sem_arith, adv_arith]
cases:
  - name: join
    sizes: [65, 1001]
    source: '[<<#{i}<|>, >>] + [<<#{i}<|>, >>] + 0'
    one_of: [{value: [{$each: '#{i}'}, {$each: '#{i}'}, 0]}, {error: limit}]
  - name: remove-the-first-match
    sizes: [65, 1001]
    source: '[<<#{i}, >>0, 1, 0] - 0'
    one_of: [{value: [{$each: '#{i}'}, 1, 0]}, {error: limit}]
  - name: remove-a-list
    sizes: [33, 65, 256, 1001]
    source: '[-2, <<#{i}, >>-1, -2, 1] - [<<#{i}<|>, >>]'
    one_of: [{value: [-2, -1, -2]}, {error: limit}]
  - name: merge
    sizes: [65, 1001]
    source: '{<<k#{i}: 0, >>} + {<<k#{i}: #{i}<|>, >>}'
    one_of: [{value: {$each: {'k#{i}': '#{i}'}}}, {error: limit}]
  - name: remove-keys
    sizes: [65, 1001]
    source: '{<<k#{i}: 0, >>z: 1} - {<<k#{i}: #{i}<|>, >>}'
    one_of: [{value: {z: 1}}, {error: limit}]
