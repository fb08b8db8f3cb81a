graph [
  node [
    id 0
    label "Zo&#235;"
  ]
  node [
    id 1
    label "Mo i Rana"
  ]
  node [
    id 2
    label "&#1042;&#1091;&#1075;&#1091;"
  ]
  node [
    id 3
    label "a&#38;b"
  ]
  node [
    id 4
    label "=1+1"
  ]
  node [
    id 5
    label "alone"
  ]
  edge [
    source 0
    target 1
    weight 1.5
  ]
  edge [
    source 0
    target 2
    weight 2.0
  ]
  edge [
    source 0
    target 3
    weight 1.E-05
  ]
  edge [
    source 1
    target 2
    weight 1.5
  ]
  edge [
    source 3
    target 4
    weight 2.0
  ]
]
