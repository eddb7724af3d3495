-- The stock and two years of orders, the same at every build. It goes on from company.sql.

-- A whole number below `sides` that depends on its seed alone.
CREATE FUNCTION pg_temp.dice(seed text, sides integer) RETURNS integer IMMUTABLE
  RETURN ('x' || left(md5(seed), 7))::bit(28)::integer % sides;

CREATE TABLE stock (
  warehouse varchar(9) NOT NULL,
  itemno char(5) NOT NULL REFERENCES items,
  onhand decimal(7,0) NOT NULL,
  minimum decimal(7,0) NOT NULL,
  counted date,
  PRIMARY KEY (warehouse, itemno)
);
CALL pg_temp.explain('stock', 'Stock of each item in each warehouse',
  'Warehouse', 'Item number', 'Quantity on hand', 'Quantity below which to reorder', 'Last counted; null if never');
INSERT INTO stock
SELECT warehouse, itemno, pg_temp.dice('onhand' || seed, usual * 5), usual,
       CASE WHEN pg_temp.dice('never' || seed, 8) > 0 THEN DATE '2026-09-07' + 7 * pg_temp.dice('counted' || seed, 12) END
FROM unnest(ARRAY['Brno', 'Rotterdam', 'Trieste']) AS warehouse, items,
     concat(warehouse, itemno) AS seed, CAST(5 * ceil(60 / sqrt(price)) AS integer) AS usual
WHERE warehouse = 'Brno' OR pg_temp.dice('kept' || seed, 5) < 3
ORDER BY warehouse, itemno;

CREATE TABLE orders (
  ordno integer PRIMARY KEY,
  custno decimal(5,0) NOT NULL REFERENCES customers,
  ordered date NOT NULL,
  shipped date,
  due decimal(7,0) NOT NULL,
  remark varchar(16)
);
CALL pg_temp.explain('orders', 'Customer orders',
  'Order number', 'Customer number', 'Date ordered', 'Date shipped; null while the order is open',
  'Payment due (CYYMMDD)', 'Remark');
-- Orders come on working days: more from large customers, more in spring and autumn, and more in the second year.
INSERT INTO orders
SELECT 50000 + row_number() OVER (ORDER BY ordered, custno), custno, ordered,
       CASE WHEN shipped <= '2026-12-18' AND (ordered < '2026-11-01' OR pg_temp.dice('held' || seed, 6) > 0) THEN shipped END,
       to_char(ordered + 30, 'YYYYMMDD')::integer - 19000000,
       (ARRAY['Rush', 'Call first', 'Will collect', 'Trade fair'])[1 + pg_temp.dice('remark' || seed, 20)]
FROM generate_series(0, 715) AS elapsed, customers, concat(elapsed, '/', custno) AS seed,
     LATERAL (SELECT DATE '2025-01-02' + elapsed AS ordered) AS taken,
     LATERAL (SELECT ordered + 7 * pg_temp.dice('late' || seed, 2)
                     + CASE extract(isodow FROM ordered) WHEN 5 THEN 3 ELSE 1 END AS shipped) AS sent
WHERE extract(isodow FROM ordered) < 6 AND to_char(ordered, 'MMDD') NOT IN ('0101', '0501', '1225', '1226')
  AND pg_temp.dice('order' || seed, 1000) < 45 + coalesce(credit, 0) / 500 + elapsed / 40
      + CASE WHEN extract(month FROM ordered) IN (3, 4, 5, 9, 10) THEN 25 ELSE 0 END
ORDER BY 1;

CREATE TABLE order_lines (
  ordno integer NOT NULL REFERENCES orders ON DELETE CASCADE,
  lineno smallint NOT NULL,
  itemno char(5) NOT NULL REFERENCES items,
  quantity decimal(5,0) NOT NULL,
  price decimal(7,2) NOT NULL,
  discount decimal(3,2),
  amount decimal(9,2) NOT NULL,
  PRIMARY KEY (ordno, lineno)
);
CALL pg_temp.explain('order_lines', 'Lines of the customer orders',
  'Order number', 'Line number', 'Item number', 'Quantity', 'Unit price in euros',
  'Discount as a fraction; null if none', 'Amount in euros, after the discount');
INSERT INTO order_lines
SELECT ordno, row_number() OVER (PARTITION BY ordno ORDER BY itemno), itemno, quantity, price, discount,
       round(quantity * price * (1 - coalesce(discount, 0)), 2)
FROM orders,
     LATERAL (SELECT itemno, price, concat(ordno, itemno) AS seed FROM items
              ORDER BY md5(concat(ordno, itemno)) LIMIT 1 + pg_temp.dice('lines' || ordno, 5)) AS chosen,
     LATERAL (SELECT (1 + pg_temp.dice('quantity' || seed, 8))
                     * CASE WHEN price < 20 THEN 10 WHEN price < 70 THEN 4 ELSE 1 END AS quantity,
                     (ARRAY[0.05, 0.05, 0.10, 0.15])[1 + pg_temp.dice('discount' || seed, 12)] AS discount) AS terms
ORDER BY 1, 2;
