-- Stock that needs attention
-- Colour and bold show everywhere but in plain text. A test of an omitted column marks the whole row.
--;@highlight SPARE; < 0; red
--;@highlight ONHAND; >= 200; green; bold
--;@highlight COUNTED; IS NULL; orange
--;O SPARE
--;T B0; A0; never; S2; WAREHOUSE
SELECT WAREHOUSE, ITEMNO, ONHAND, MINIMUM, COUNTED, ONHAND - MINIMUM AS SPARE
FROM DEMO/STOCK ORDER BY WAREHOUSE, ITEMNO
