export const EXAMPLE_CRD = `apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  name: backups.example.com
spec:
  group: example.com
  scope: Namespaced
  names: { kind: Backup, plural: backups }
  versions:
    - name: v1
      served: true
      storage: true
      schema:
        openAPIV3Schema:
          type: object
          required: [spec]
          properties:
            spec:
              type: object
              required: [volume]
              properties:
                volume:
                  type: string
                  description: The claim to copy.
                  pattern: ^[a-z][a-z0-9-]*$
                every:
                  type: string
                  description: How often a copy is made.
                  enum: [Hour, Day, Week]
                  default: Day
                keep:
                  type: integer
                  description: How many copies to keep.
                  minimum: 1
    - name: v1beta1
      served: true
      storage: false
      schema:
        openAPIV3Schema:
          type: object
          properties:
            spec:
              type: object
              properties:
                volume: { type: string }
                hours: { type: integer, default: 24 }
`;

export const EXAMPLE_RESOURCE = `apiVersion: example.com/v1
kind: Backup
metadata:
  name: nightly
spec:
  volume: orders-db
  every: Day
  keep: 7
`;
