-- Prices, summed up in a sentence
-- A footer can quote any summary of any column, with no --;S line.
--;T B0; A1; -; S2; CATEGORY
--;D #,##0.00; PRICE
--;L1;&CATEGORY: &COUNT(ITEMNO) items from &MIN(PRICE) to &MAX(PRICE), on average &AVG(PRICE);CATEGORY
SELECT CATEGORY, ITEMNO, TITLE, PRICE FROM DEMO/ITEMS ORDER BY CATEGORY, PRICE
