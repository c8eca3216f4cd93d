section: Grammar 3.2 Identifiers
level: must
rule: A name is an ASCII letter or an underscore, followed by any number of ASCII letters, digits and underscores.
cases:
  - {name: lower-first, source: '$a', accepted: true}
  - {name: lower-last, source: '$z', accepted: true}
  - {name: upper-first, source: '$A', accepted: true}
  - {name: upper-last, source: '$Z', accepted: true}
  - {name: underscore, source: '$_', accepted: true}
  - {name: continues-with-every-range, source: '$xazAZ09_', accepted: true}
  - {name: every-character, source: '$abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_', accepted: true}
  - {name: function-starts, source: '[a(), z(), A(), Z(), _()]', accepted: true}
  - {name: function-continues, source: 'xazAZ09_()', accepted: true}
  - {name: key-starts, source: '{a: 1, z: 1, A: 1, Z: 1, _: 1}', accepted: true}
  - {name: key-continues, source: '{xazAZ09_: 1}', accepted: true}
  - {name: step-starts, source: '$x.a.z.A.Z._', accepted: true}
  - {name: step-continues, source: '$x.xazAZ09_', accepted: true}
  - {name: context-starts, source: '[@a, @z, @A, @Z, @_]', accepted: true}
  - {name: context-continues, source: '@xazAZ09_', accepted: true}
  - {name: binding-continues, source: 'let _azAZ09 = 1 in 2', accepted: true}
  - {name: digit-first, source: '$1a', accepted: false}
  - {name: digit-first-in-a-step, source: '$a.0', accepted: false}
  - {name: digit-first-in-a-function, source: '9f()', accepted: false}
  - {name: before-lower-a, source: '$a`', accepted: false}
  - {name: after-lower-z, source: '$a{', accepted: false}
  - {name: before-upper-a, source: '$a@', accepted: false}
  - {name: caret, source: '$a^', accepted: false, note: 'The class was written [A-z].'}
  - {name: backslash, source: '$a\', accepted: false}
  - {name: caret-first, source: '{^a: 1}', accepted: false}
  - {name: dollar-inside, source: '$a$b', accepted: false, note: JavaScript names may hold a dollar.}
  - {name: hyphen-in-a-key, source: '{a-b: 1}', accepted: false}
  - {name: accented-first, source: '$é', accepted: false, note: The host's isalpha takes Unicode letters.}
  - {name: accented-inside, source: '$café', accepted: false}
  - {name: cyrillic-function, source: 'ф()', accepted: false}
  - {name: arabic-digit-inside, source: '$a٣', accepted: false, note: The host's isdigit takes Unicode digits.}
  - {name: kelvin-sign, source: "$\u212A", accepted: false, note: A case-blind match folds the Kelvin sign to k.}
