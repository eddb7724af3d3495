-- Value of the stock
--;HWarehouse;Category;Item;On hand;Cost;Value
--;T B0; A1; -; S2; WAREHOUSE; CATEGORY
--;D #,##0.00; COST
--;D #,##0.00; WORTH
-- Levels go from the outermost in. NP starts each warehouse on a new page.
--;L0;All warehouses
--;L1;Warehouse &WAREHOUSE;WAREHOUSE;NP
--;L2;&CATEGORY in &WAREHOUSE;CATEGORY
--;S WORTH; S
--;sTotal
-- P sets: paper; font size; portrait or landscape; left, right, top and bottom margins in millimetres.
--;P A4; FS9; PORTRAIT; LM20; RM10; TM15; BM15
SELECT S.WAREHOUSE, I.CATEGORY, I.TITLE, S.ONHAND, I.COST, DECIMAL(S.ONHAND * I.COST, 9, 2) AS WORTH
FROM STOCK S
JOIN ITEMS I ON I.ITEMNO = S.ITEMNO
ORDER BY S.WAREHOUSE, I.CATEGORY, I.ITEMNO
