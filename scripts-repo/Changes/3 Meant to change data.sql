-- Keep today's stock value in a table of its own
-- The window asks before it runs a script that changes data, unless the script says that it is meant to.
--;@changes-data
--;@transaction
CREATE TABLE IF NOT EXISTS QGPL/STOCK_VALUES (TAKEN DATE, WAREHOUSE VARCHAR(12), WORTH DECIMAL(11, 2));

-- An earlier run of today
DELETE FROM QGPL/STOCK_VALUES WHERE TAKEN = CURRENT DATE;

-- Today's value of each warehouse
INSERT INTO QGPL/STOCK_VALUES
SELECT CURRENT DATE, S.WAREHOUSE, SUM(S.ONHAND * I.COST)
FROM DEMO/STOCK S
JOIN DEMO/ITEMS I ON I.ITEMNO = S.ITEMNO
GROUP BY S.WAREHOUSE;

-- Stock values so far
--;HDate;Warehouse;Value
--;D #,##0.00; WORTH
SELECT TAKEN, WAREHOUSE, WORTH FROM QGPL/STOCK_VALUES ORDER BY TAKEN, WAREHOUSE
