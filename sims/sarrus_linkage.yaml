# Deploy the Sarrus linkage against gravity and pin friction, with flexible links, until it latches.
format: 1
model: sarrus_linkage
kind: deploy
duration: 0.4
