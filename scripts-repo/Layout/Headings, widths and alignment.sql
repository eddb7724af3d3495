-- A narrow price list
-- A | breaks a heading into lines. Text that is longer than its column's width wraps at words.
--;@column ITEMNO; heading=Item|number; align=center; width=8
--;@column TITLE; heading=Description; width=14
--;@column CATEGORY; heading=Product|group; align=right
--;@column PRICE; heading=Price|in euros
--;D #,##0.00; PRICE
SELECT ITEMNO, TITLE, CATEGORY, PRICE FROM DEMO/ITEMS ORDER BY ITEMNO
