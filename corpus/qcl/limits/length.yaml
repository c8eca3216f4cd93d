section: Grammar
level: must
rule: A long List, Map, String or name is treated as a short one is, or reported as a limit.
cases:
  - {name: list, sizes: 5000, source: '[<<#{i}<|>, >>].-1', value: 5000, ruling: QCL-R31.length,
     readings: {lower: {error: limit}}}
  - {name: map, sizes: 5000, source: '{<<k#{i}: #{i}<|>, >>}.k5000', value: 5000, ruling: QCL-R31.length,
     readings: {lower: {error: limit}}}
  - {name: string, sizes: 70000, source: '"b" in "<<a>>b"', value: true, ruling: QCL-R31.length,
     readings: {lower: {error: limit}}}
  - {name: context, sizes: 5000, source: '@xs.-1', input: {xs: [{$each: '#{i}'}]}, value: 5000, ruling: QCL-R31.length,
     readings: {lower: {error: limit}}}
  - name: siblings-are-no-nesting
    sizes: 600
    source: '[<<(1), >><<[2], >><<{a: 3}, >><<-@n, >>4].-1'
    input: {n: 1}
    value: 4
    premises: [QCL-R31.length]
    note: A depth count that is never lowered.
  - name: sibling-operators-are-no-chain
    sizes: 600
    source: '[<<!@t ? 1 : 2 + 3, >>4].-1'
    input: {t: true}
    value: 4
    premises: [QCL-R31.length]
  - name: whole-list
    sizes: [65, 1001]
    source: '[<<#{i}<|>, >>]'
    one_of: [{value: [{$each: '#{i}'}]}, {error: limit}]
  - name: whole-map
    sizes: [65, 1001]
    source: '{<<k#{i}: #{i}<|>, >>}'
    one_of: [{value: {$each: {'k#{i}': '#{i}'}}}, {error: limit}]
  - {name: whole-string, sizes: [65, 1001], source: '"<<é\n>>#{n}"', one_of: [{value: "<<é\n>>#{n}"}, {error: limit}]}
  - {name: name, sizes: [65, 1001], source: '<<a>>b', one_of: [{value: "<<a>>b"}, {error: limit}]}
  - name: index
    sizes: [33, 65, 256, 1001]
    source: '[@xs.#{n-1}, @xs.#{n}, @xs.-#{n}, @xs.-#{n+1}]'
    input: {xs: [{$each: '#{i}'}]}
    one_of: [{value: ['#{n}', null, 1, null]}, {error: limit}]
  - name: member
    sizes: [33, 65, 256, 1001]
    source: '[#{n} in @xs, #{n+1} in @xs]'
    input: {xs: [{$each: '#{i}'}]}
    one_of: [{value: [true, false]}, {error: limit}]
  - name: member-of-an-unsorted-list
    sizes: [65, 1001]
    source: '[0 in [<<#{i}, #{n-i}<|>, >>], #{n} in [<<#{n-i}, #{i}<|>, >>, 0]]'
    one_of: [{value: [true, true]}, {error: limit}]
  - name: subset
    sizes: [33, 65, 256, 1001]
    source: '[[<<#{n-i}<|>, >>] in [0, <<#{i}<|>, >>], [<<#{i}, >>0] in [<<#{i}<|>, >>]]'
    one_of: [{value: [true, false]}, {error: limit}]
  - name: subset-with-repeats
    sizes: [65, 1001]
    source: '[<<1, 2, >>] in [2, 1]'
    one_of: [{value: true}, {error: limit}]
  - name: subset-of-lists-and-maps
    sizes: [65, 1001]
    source: '[[[#{n}]] in [<<[#{i}], >>], [{a: 1, b: 1}] in [<<{b: 1, a: #{i}}, >>]]'
    one_of: [{value: [true, true]}, {error: limit}]
  - name: types-stay-apart
    sizes: [65, 1001]
    source: '[true in @xs, "1" in @xs, [true] in @xs, ["1"] in @xs]'
    input: {xs: [{$each: '#{i}'}]}
    one_of: [{value: [false, false, false, false]}, {error: [runtime, limit]}]
    tolerates: [QCL-R16.mixed-types]
    note: A set keyed by hash or printed form, for long lists only.
  - name: numbers-compare-as-operands-do
    sizes: [65, 1001]
    source: '[1.0 in @xs, [1.0] in @xs] == [1 == 1.0, 1 == 1.0]'
    input: {xs: [{$each: '#{i}'}]}
    one_of: [{value: true}, {error: [syntax, static, runtime, limit]}]
    tolerates: [QCL-R16.int-and-float, QCL-R16.mixed-types]
  - name: equal-lists
    sizes: [33, 65, 256, 1001]
    source: '[[<<#{i}, >>0] == [<<#{i}, >>0], [<<#{i}, >>0] == [<<#{i}, >>1]]'
    one_of: [{value: [true, false]}, {error: limit}]
  - name: equal-maps
    sizes: [65, 1001]
    source: '[{<<k#{i}: 1, >>z: 0} == {z: 0, <<k#{i}: 1, >>}, {<<k#{i}: 1, >>z: 0} == {<<k#{i}: 1, >>z: 1}]'
    one_of: [{value: [true, false]}, {error: limit}]
  - name: equal-strings
    sizes: [65, 1001]
    source: '["<<a>>b" == "<<a>>b", "<<a>>b" == "<<a>>c", "<<a>>b<<a>>" == "<<a>>c<<a>>"]'
    one_of: [{value: [true, false, false]}, {error: limit}]
  - name: substring
    sizes: [65, 1001]
    source: '["<<a>>b" in "<<aa>>b", "<<a>>b" in "<<aa>>c"]'
    one_of: [{value: [true, false]}, {error: limit}]
  - name: keys
    sizes: [65, 1001]
    source: '[k#{n} in @m, k0 in @m, @m.k#{n}]'
    input: {m: {$each: {'k#{i}': '#{i}'}}}
    one_of: [{value: [true, false, '#{n}']}, {error: limit}]
  - name: long-keys-stay-apart
    sizes: [65, 1001]
    source: '[@<<a>>b, @<<a>>c]'
    input: {'<<a>>b': 1}
    one_of: [{value: [1, null]}, {error: limit}]
  - {name: leading-zeros, sizes: [65, 1001], source: '<<0>>7.5<<0>>', one_of: [{value: 7.5}, {error: limit}]}
