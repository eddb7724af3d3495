-- Price list
-- A directive is a comment that starts in the first column with two dashes and a semicolon.
--
-- t is a title line:
--;tAlder & Finch: price list
--;tIn euros, without tax
--;t
-- H is a line of headings, one for each column:
--;HItem;;List;Margin
--;Hnumber;Description;price;on price
-- D gives a decimal column its number pattern:
--;D #,##0.00; PRICE
--;D 0.0%; MARGIN
SELECT ITEMNO, TITLE, PRICE, CAST((PRICE - COST) / PRICE AS DECIMAL(4, 3)) AS MARGIN
FROM ITEMS
ORDER BY ITEMNO
