-- Stock under a heading for each warehouse
-- The heading comes from the group's first row, and is repeated where the group goes on to a new page.
--;@group-head WAREHOUSE; Warehouse &WAREHOUSE
--;O WAREHOUSE
--;T B0; A1
--;L1;Total for &WAREHOUSE;WAREHOUSE
--;S ONHAND; S
SELECT S.WAREHOUSE, S.ITEMNO, I.TITLE, S.ONHAND
FROM DEMO/STOCK S JOIN DEMO/ITEMS I ON I.ITEMNO = S.ITEMNO
ORDER BY S.WAREHOUSE, S.ITEMNO
