# A stepper motor's reducer.
version: 1
name: Réducteur 57/11
parts:
  set: { type: simple, sun: 11, ring: 46, planets: 3 }
elements:
  B: { type: brake, on: set.ring }
input: set.sun
output: set.carrier
schedule:
  - name: 1
    engaged: [B]
