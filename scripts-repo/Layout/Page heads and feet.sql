-- Orders with a head and a foot on every page
-- Each has a left, a centre and a right part. A column's name shows its value in the page's first row.
--;@page-head Alder & Finch; &SCRIPT; From order &ORDNO
--;@page-foot &DATE &TIME; Printed by &USER; Page &PAGE of &PAGES
SELECT ORDNO, CUSTNO, ORDERED, SHIPPED FROM DEMO/ORDERS WHERE ORDERED >= '2026-10-01' ORDER BY ORDNO
