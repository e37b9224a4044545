" This file highlights Siml in Vim. tests/packaging holds its words against the compiler's.
if exists('b:current_syntax')
  finish
endif

syntax keyword simlType bool float int void
syntax keyword simlQualifier const extern static watched
syntax keyword simlStructure enum type
syntax keyword simlStatement break continue create else for if of return while
syntax keyword simlImport import
syntax keyword simlBoolean false true

" These are not reserved, so they count only where they are used as such.
syntax match simlStatement /\<from\ze\s*"/
syntax match simlStatement /\("\s*\)\@20<=by\>/
syntax match simlType /\v<(long|double)>\ze\s*[A-Za-z_&]/
syntax match simlType /\v<(Grid|Plane|Network)>\ze\s+[A-Za-z_]/
syntax match simlQualifier /\v<(shuffled|simultaneous)\ze\s+type>/
syntax match simlBoolean /\v<(self|none)>/
syntax match simlBuiltin /\v<(grid|plane|torus|all|alive|pick|first|least|most)\ze\s*\(/
syntax match simlBuiltin /\v\.@1<=(near|move|moveBy|moveAnywhere|moveToEmpty|wander|leave|holds|empty|x|y|dx|dy|distance)\ze\s*\(/
syntax match simlBuiltin /\v\.@1<=(link|unlink|linked|degree|random|smallWorld|preferential|load)\ze\s*\(/
syntax match simlBuiltin /\v<(abs|min|max|clamp|floor|ceil|round|intify|floatify)\ze\s*\(/
syntax match simlBuiltin /\v<(sqrt|exp|log|log10|sin|cos|tan|atan2)\ze\s*\(/
syntax match simlBuiltin /\v<(tanh|expm1|log1p|logistic|logit|isnan)\ze\s*\(/
syntax match simlBuiltin /\v<(column|matrix|cell|lookup|interpolate)\ze\s*\(/
syntax match simlBuiltin /\v<(normal|lognormal|exponential|gamma|beta|weibull|triangular)\ze\s*\(/
syntax match simlBuiltin /\v<(bernoulli|poisson|binomial|categorical|softmax)\ze\s*\(/
syntax match simlBuiltin /\v<(count|sum|mean|length|assert|id|die|stop)\ze\s*\(/

syntax match simlDraw /\.\.\./
syntax match simlNumber /\v<\d+(\.\d+)?([eE][-+]?\d+)?>/
syntax region simlString start=/"/ end=/"/ oneline
syntax region simlComment start=+//+ end=/$/ contains=@Spell
syntax region simlComment start=+/\*+ end=+\*/+ contains=@Spell
syntax sync ccomment simlComment

highlight default link simlType Type
highlight default link simlQualifier StorageClass
highlight default link simlStructure Structure
highlight default link simlStatement Statement
highlight default link simlImport Include
highlight default link simlBoolean Boolean
highlight default link simlBuiltin Function
highlight default link simlDraw Operator
highlight default link simlNumber Number
highlight default link simlString String
highlight default link simlComment Comment

let b:current_syntax = 'siml'
