export const EXAMPLE =
  '{"order":12345678901234567891,"total":42.50,"paid":true,"coupon":null,' +
  '"items":[{"name":"Hand saw","price":18.00,"tags":["wood"]},{"name":"Spirit level","price":24.50,"tags":[]}]}';
