export const EXAMPLE = {
  token:
    'eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.eyJpc3MiOiJodHRwczovL2xvZ2luLmV4YW1wbGUuY29tIiwic3ViIjoidXNlci00MiIsIm5hbWUiOiJab8OrIE3DvGxsZXIiLCJpYXQiOjE3NjcyMjU2MDAsImV4cCI6NDEwMjQ0NDgwMH0.NU4JxqZmM6YceuHccXet_tFPqiiuH8NJFi6q3h7Nc9Y',
  secret: 'an-example-secret-of-32-or-more-bytes',
};
